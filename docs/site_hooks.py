"""MkDocs hooks that add the pages kept outside docs/ and the command reference.

Pages link to each other by their paths in the checkout, so that the links also work there. These hooks turn
them into links within the site.
"""

import html
import logging
import os
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import typer.main
from mkdocs.config.defaults import MkDocsConfig
from mkdocs.structure.files import File, Files
from mkdocs.structure.pages import Page

from quakeserve.cli.main import app

DOCS = Path(__file__).resolve().parent
CHECKOUT = DOCS.parent
CARDS = {
    card: f"models/{card.parts[-3]}-{card.parts[-2]}.md"
    for card in sorted(CHECKOUT.glob("model_repository/*/*/MODEL_CARD.md"))
}
CREDITS_PAGE = "models/data-credits.md"
OUTSIDE_PAGES = {
    CHECKOUT / "model_repository/DATA_CREDITS.md": CREDITS_PAGE,
    CHECKOUT / "README.md": "index.md",
    CHECKOUT / "CHANGELOG.md": "changelog.md",
    CHECKOUT / "CONTRIBUTING.md": "contributing.md",
    **CARDS,
}
COMMANDS_MARK = "<!-- commands -->"
_CODE_OR_LINK = re.compile(r"(?s:```.*?```)|\[(?P<text>[^\]]*)\]\((?P<path>[^)#:\s]+)(?P<anchor>#[^)]*)?\)")

log = logging.getLogger("mkdocs.hooks.quakeserve")


def on_config(config: MkDocsConfig) -> None:
    cards = [{f"{card.parts[-3]}, version {card.parts[-2]}": page} for card, page in CARDS.items()]
    config.nav = [*(config.nav or ()), {"Model cards": [*cards, CREDITS_PAGE]}]


def on_files(files: Files, config: MkDocsConfig) -> None:
    for source, page in OUTSIDE_PAGES.items():
        files.append(File.generated(config, page, abs_src_path=str(source)))


def on_page_markdown(markdown: str, page: Page, **_: Any) -> str:
    source = Path(page.file.abs_src_path or "")
    markdown = _CODE_OR_LINK.sub(lambda link: _within_site(link, source, page.file.src_uri), markdown)
    if COMMANDS_MARK in markdown:
        reference = "\n".join(_describe(typer.main.get_command(app), "quakeserve"))
        markdown = markdown.replace(COMMANDS_MARK, reference)
    return markdown


def _within_site(link: re.Match[str], source: Path, page: str) -> str:
    """A link to a file that is no page, such as source code, becomes plain text with the file's path."""
    if link["path"] is None:
        return link[0]
    target = (source.parent / link["path"]).resolve()
    if not target.exists():
        log.warning("%s links to %s, which does not exist.", source.relative_to(CHECKOUT), link["path"])
        return link["text"]
    if target in OUTSIDE_PAGES or target.is_relative_to(DOCS):
        in_site = DOCS / OUTSIDE_PAGES.get(target, target)
        return f"[{link['text']}]({os.path.relpath(in_site, (DOCS / page).parent)}{link['anchor'] or ''})"
    path = target.relative_to(CHECKOUT).as_posix()
    return f"`{path}`" if link["text"].strip("`") == path else f"{link['text']} (`{path}`)"


def _describe(command: Any, name: str) -> Iterator[str]:
    """Lines of Markdown for a command, or for each command of a group."""
    if hasattr(command, "commands"):
        for child_name, child in command.commands.items():
            yield from _describe(child, f"{name} {child_name}")
        return
    context = typer.Context(command)
    spellings = {one.name: _spelling(one, context) for one in command.params}
    arguments = [spellings[one.name] for one in command.params if one.param_type_name == "argument"]
    yield f"### {name}\n\n{command.help}\n\n    {' '.join([name, '[OPTIONS]', *arguments])}\n"
    yield "| Option | Meaning | Default |\n|---|---|---|"
    for one in command.params:
        has_default = one.default is not None and one.default is not False
        default = "required" if one.required else f"`{one.default}`" if has_default else ""
        meaning = re.sub(r"[|*_\[\]]", r"\\\g<0>", html.escape(one.help or "", quote=False))
        yield f"| `{spellings[one.name]}` | {meaning} | {default} |"
    yield ""


def _spelling(parameter: Any, context: typer.Context) -> str:
    if parameter.param_type_name == "argument":
        return parameter.metavar or parameter.name.upper()
    return parameter.get_help_record(context)[0]
