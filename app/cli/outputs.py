"""The options that turn the outputs on."""

from argparse import ArgumentParser, ArgumentTypeError

from ...core.errors import HeartideError
from ...devices.outputs.address import parse_address


def add_output_options(parser: ArgumentParser) -> None:
    """Each is None unless given."""
    group = parser.add_argument_group(
        "outputs", "For lights, sound and recorders. Heartbeats go out unencrypted."
    )
    group.add_argument(
        "--osc", type=_address, metavar="[HOST:]PORT", help="send OSC there; a port alone is on this computer"
    )
    group.add_argument(
        "--lsl", action="store_true", default=None, help="offer LSL streams to the whole local network"
    )


def _address(text: str) -> str:
    try:
        return str(parse_address(text))
    except HeartideError as error:
        raise ArgumentTypeError(str(error)) from error
