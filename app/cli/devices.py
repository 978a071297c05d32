"""List the straps in range and the serial ports."""

from argparse import ArgumentParser, Namespace

from ...core.errors import HeartideError
from .console import print_table, say
from .options import positive

SCAN_S = 5.0  # straps advertise about once a second, and some packets are missed


def add_to(parser: ArgumentParser) -> None:
    parser.add_argument("--seconds", type=positive, default=SCAN_S, metavar="N", help="how long to search")
    parser.set_defaults(run=run)


def run(arguments: Namespace) -> None:
    from ...devices.boards.protocols import PROTOCOLS
    from ...devices.ports import list_ports
    from ...devices.straps.scan import scan

    say("Looking for heart-rate straps…")
    try:
        straps = scan(arguments.seconds)
        nothing = "None found. Put the strap on, moisten its electrodes, and close other apps that use it."
    except HeartideError as error:
        straps, nothing = [], str(error)
    print("Straps")
    rows = [(f"ble:{s.address}", s.label, "" if s.rssi_dbm is None else f"{s.rssi_dbm} dBm") for s in straps]
    print_table(rows or [(nothing,)], "  ")
    print("Serial ports")
    rows = [(f"serial:{port.path}", port.description, port.problem or "") for port in list_ports()]
    print_table(rows or [("None found.",)], "  ")
    print("Board protocols, recognised by listening or named with --protocol")
    print_table([(name, protocol.title) for name, protocol in PROTOCOLS.items()], "  ")
