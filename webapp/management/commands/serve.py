"""``shortlist serve``"""

from argparse import ArgumentParser
from typing import Any

from shortlist.webapp.management.base import ShortlistCommand, non_negative_int, positive_int


class Command(ShortlistCommand):
    help = "Serve the site."
    uses_site = True

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument(
            "--port", type=non_negative_int, default=8000, help="0 takes a free one (default: 8000)"
        )
        parser.add_argument(
            "--host", default="127.0.0.1", help="the address to listen on (default: loopback)"
        )
        parser.add_argument(
            "--threads", type=positive_int, default=8, help="requests answered at once (default: 8)"
        )
        parser.add_argument(
            "--by", metavar="NAME", help="whom the printed link signs in (default: your login)"
        )

    def handle(self, **options: Any) -> None:
        from shortlist.webapp.server import serve

        serve(options["host"], options["port"], options["threads"], options["by"])
