"""``shortlist label``"""

from argparse import ArgumentParser
from typing import Any

from shortlist.catalog.db.columns import CLASSES, LABELS
from shortlist.search.errors import ShortlistError
from shortlist.webapp.management.base import ShortlistCommand, run_name


class Command(ShortlistCommand):
    help = "Add a judgement of a candidate to the log. Earlier ones stay, and the latest counts."

    # fmt: off
    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("candidate", help="its name, such as SL190525_004548, or GBM trigger")
        parser.add_argument("label", nargs="?",
                            help=f"{', '.join(LABELS)}; leave it out for a class or a note alone")
        parser.add_argument("--run", type=run_name, metavar="NAME",
                            help="needed only if several runs have that name")
        parser.add_argument("--class", dest="source_class", metavar="CLASS",
                            help=f"a corrected class: {', '.join(CLASSES)}")
        parser.add_argument("--note", metavar="TEXT", help="your reasons")
        parser.add_argument("--by", metavar="NAME", help="the author (default: your login)")
    # fmt: on

    def handle(self, **options: Any) -> None:
        from shortlist.catalog.db import database
        from shortlist.catalog.review.log import Judgement, checked_name, own_name, record
        from shortlist.webapp.management.finding import triggers_called

        judgement = Judgement.checked(options["label"], options["source_class"], options["note"])
        author = checked_name(own_name() if options["by"] is None else options["by"])
        current = database.current()
        # Someone who may only read and label has no owner's login.
        is_guest = current.labeller is not None and current.owner is None
        writer = current.labelling_engine if is_guest else database.engine()
        with (current.readonly_engine if is_guest else writer).connect() as connection:
            rows = triggers_called(connection, options["candidate"], options["run"])
        if not rows or not rows[0]["is_candidate"]:
            where = f" in the run {options['run']}" if options["run"] else ""
            raise ShortlistError(
                f"There is no candidate {options['candidate'][:40]!r}{where}. "
                "`shortlist export --columns run,name,snr` lists them."
            )
        record(writer, rows[0], judgement, author)
        said = [judgement.label, judgement.source_class, judgement.note and "a note"]
        self.stdout.write(
            f"{rows[0]['name']} of the run {rows[0]['run']}: {', '.join(filter(None, said))}, "
            f"by {author}."
        )
