"""SVG elements, with their text and attributes escaped."""

from markupsafe import Markup


def element(name: str, *children: str, **attributes: object) -> Markup:
    """In an attribute's name `_` stands for `-`, and a last `_` is dropped, as in `class_`."""
    pairs = (
        Markup(' {}="{}"').format(
            key.rstrip("_").replace("_", "-"), f"{value:.1f}" if type(value) is float else value
        )
        for key, value in attributes.items()
    )
    return Markup("<{0}{1}>{2}</{0}>").format(name, Markup().join(pairs), Markup().join(children))


def drawing(label: str, width: float, height: float, *children: str, kind: str) -> Markup:
    """`kind` is a CSS class. The style sheet sizes the drawing from `--width`."""
    return element(
        "svg",
        *children,
        viewBox=f"0 0 {width:.0f} {height:.0f}",
        class_=kind,
        style=f"--width: {width:.0f}px",
        role="group",
        aria_label=label,
    )
