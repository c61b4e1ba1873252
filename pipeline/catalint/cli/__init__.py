"""The command line. Each command lives in its own module, which is imported when it is needed."""

import io
import os
import sys
from importlib import import_module
from typing import Any

import click

from catalint.model.errors import CatalintError
from catalint.model.language.text import printable

# Name -> module, which defines a click command of that name. `--help` imports them all, so they
# import the library inside their function.
COMMANDS = {
    "init": "catalint.cli.init",
    "add": "catalint.cli.add",
    "run": "catalint.cli.run",
    "serve": "catalint.cli.serve",
    "show": "catalint.cli.show",
    "select": "catalint.cli.select",
    "diff": "catalint.cli.diff",
    "review": "catalint.cli.review",
    "certify": "catalint.cli.certify",
    "tables": "catalint.cli.tables",
    "stage": "catalint.cli.stage",
}

# What a shell reports for a program that these signals end. Status 1 belongs to `--fail-on`.
INTERRUPTED = 130
PIPE_CLOSED = 141


class Refusal(click.ClickException):
    """Unusable input or arguments, told in one line."""

    exit_code = 2

    def format_message(self) -> str:
        return printable(" ".join(part.strip() for part in self.message.splitlines()))


class Root(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMANDS:
            return None
        command: click.Command = getattr(import_module(COMMANDS[cmd_name]), cmd_name)
        return command

    def main(self, *args: Any, **kwargs: Any) -> Any:
        for stream in (sys.stdout, sys.stderr):
            if isinstance(stream, io.TextIOWrapper):
                stream.reconfigure(errors="backslashreplace")
        return super().main(*args, **kwargs)

    def invoke(self, ctx: click.Context) -> Any:
        try:
            result = super().invoke(ctx)
            sys.stdout.flush()
        except CatalintError as error:
            raise Refusal(str(error)) from error
        except BrokenPipeError:
            # Python flushes once more on exit, and would complain.
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
            ctx.exit(PIPE_CLOSED)
        except OSError as error:
            file, cause = error.filename2 or error.filename, error.strerror or str(error)
            raise Refusal(f"{file}: {cause}" if file else cause) from error
        except KeyboardInterrupt:
            click.echo("Interrupted.", err=True)
            ctx.exit(INTERRUPTED)
        return result


@click.group(cls=Root, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="catalint", message="catalint %(version)s")
def main() -> None:
    """Turn engineering catalogs into a checked dataset and a discrepancy report."""
