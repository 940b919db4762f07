"""``shortlist reviewers``"""

import secrets
import sys
from argparse import ArgumentParser
from typing import Any

from shortlist.search.errors import ShortlistError
from shortlist.webapp.management.base import ShortlistCommand

SHORTEST_PASSWORD = 12  # characters


class Command(ShortlistCommand):
    help = "List, add or remove the reviewers who may sign in to the site and label candidates."
    uses_site = True

    # fmt: off
    def add_arguments(self, parser: ArgumentParser) -> None:
        action = parser.add_mutually_exclusive_group()
        action.add_argument("--add", metavar="NAME",
                            help="add a reviewer, or give one a new password, and print it")
        action.add_argument("--remove", metavar="NAME",
                            help="sign a reviewer out for good; their labels stay")
        parser.add_argument("--password-stdin", action="store_true",
                            help="with --add, read the password from standard input")
    # fmt: on

    def handle(self, **options: Any) -> None:
        from django.contrib.auth.hashers import make_password

        from shortlist.catalog.db.database import engine
        from shortlist.catalog.review import reviewers

        if options["add"] is not None:
            chosen = sys.stdin.readline().strip() if options["password_stdin"] else None
            if chosen is not None and len(chosen) < SHORTEST_PASSWORD:
                raise ShortlistError(f"A password has at least {SHORTEST_PASSWORD} characters.")
            password = chosen or secrets.token_hex(12)
            reviewers.save_reviewer(engine(), options["add"], make_password(password))
            told = "that password." if chosen else "this password, which is not shown again:"
            self.stderr.write(f"{options['add']} can sign in at /sign-in/ with {told}")
            if not chosen:
                self.stdout.write(password)
        elif options["password_stdin"]:
            raise ShortlistError("--password-stdin goes with --add.")
        elif options["remove"] is not None:
            reviewers.remove_reviewer(engine(), options["remove"])
            self.stdout.write(f"Removed {options['remove']}. Their labels stay in the log.")
        else:
            names = reviewers.reviewer_names(engine())
            self.stdout.write("\n".join(names) or "There is none. --add NAME adds one.")
