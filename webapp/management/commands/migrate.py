"""``shortlist migrate``"""

from typing import Any

from shortlist.webapp.management.base import ShortlistCommand


class Command(ShortlistCommand):
    help = (
        "Bring the tables and views up to date, and set up the read-only and labelling logins. "
        "What this login may not do is printed as SQL for an administrator."
    )

    def handle(self, **options: Any) -> None:
        from shortlist.catalog.db import database

        report = database.current().migrate()
        # Comments, so that all that is printed can be handed to psql as it is.
        change = "was already" if report.before == report.after else "is now"
        self.stdout.write(f"-- The schema {change} at revision {report.after}.")
        for kind, user, left in (
            ("read-only", report.reader, report.for_administrator),
            ("labelling", report.labeller, report.for_labeller),
        ):
            if left:
                self.stdout.write(f"-- Have a superuser run this in this database, for {user}:")
                self.stdout.write("\n".join(left))
            else:
                self.stdout.write(f"-- The {kind} login {user} is ready.")
        if report.for_administrator:
            self.stderr.write(
                f"The login {report.reader} works. The SQL above restricts it further."
                if report.reader_exists
                else "`shortlist sql` and the site work once the SQL above has been run."
            )
