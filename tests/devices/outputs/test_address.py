import pytest
from hypothesis import given
from hypothesis import strategies as st

from heartide.core.errors import HeartideError
from heartide.devices.outputs.address import Address, parse_address


@pytest.mark.parametrize(
    ("text", "host", "local"),
    [
        (" 9000 ", "127.0.0.1", True),
        ("LocalHost:9000", "LocalHost", True),
        ("[::1]:9000", "::1", True),
        ("192.0.2.7:9000", "192.0.2.7", False),
        ("light-desk.example:9000", "light-desk.example", False),
    ],
)
def test_an_address_is_read_and_known_to_be_local_or_not(text, host, local):
    address = parse_address(text)
    assert (address, address.is_local) == (Address(host, 9000), local)


@pytest.mark.parametrize(
    "text", ["", "0", "65536", "desk", "desk:", ":9000", "::1:9000", "a b:1", "a..b:1", "192.0.2:9000", "²"]
)
def test_a_bad_address_is_refused_with_an_example(text):
    with pytest.raises(HeartideError, match="host and port such as"):
        parse_address(text)


@given(st.text() | st.from_regex(r"[\[\]:.a01]{0,8}:[0-9]{1,5}", fullmatch=True))
def test_any_text_is_refused_or_can_be_written_and_read_again(text):
    try:
        address = parse_address(text)
    except HeartideError:
        return
    assert parse_address(str(address)) == address
