"""The parts of WinRT that bleak calls. Its check of the COM apartment is left out."""

import asyncio
import ctypes
import platform
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from types import SimpleNamespace as Record
from unittest.mock import AsyncMock, MagicMock
from uuid import UUID

from rigs.radios.sensor import (
    HANDLES,
    INSUFFICIENT_AUTHENTICATION,
    READ_WRITE_NOTIFY,
    SERVICES,
    VALUES,
    Sensor,
    as_system,
    module,
)
from rigs.strap_parts.uuids import HEART_RATE

ADDRESS = "C8:B2:83:A2:5B:C3"
RESPONSE_S = 0.01  # from an advertisement to its scan response
enums = MagicMock()  # the members of all of WinRT's enumerations


@dataclass
class WindowsSensor(Sensor):
    version: str = "10.0.22631"
    scan_fails: bool = False
    cancelled_listings: int = 0
    """How many requests for a service Windows cancels, as when the link drops meanwhile."""


class _Operation:
    """An IAsyncOperation, which has ended by the time that its handler is set."""

    def __init__(self, status=enums.COMPLETED, **results):
        self._status, self.cancel = status, lambda: None
        self.get_results = lambda: Record(status=enums.SUCCESS, **results)

    completed = property(fset=lambda self, handler: handler(self, self._status))


class _Buffer(bytearray):
    capacity = property(len)


class _Watcher:
    status = enums.STARTED

    def __init__(self, sensor):
        self._sensor = sensor
        self.add_stopped = self.remove_received = self.remove_stopped = lambda _: 1

    def add_received(self, handler):
        self._handler = handler
        return 1

    def start(self):
        if self._sensor.scan_fails:
            raise OSError("The parameter is incorrect")
        self._send(enums.CONNECTABLE_UNDIRECTED, "", [UUID(HEART_RATE)])
        self._response = asyncio.get_running_loop().call_later(
            RESPONSE_S, self._send, enums.SCAN_RESPONSE, self._sensor.name, []
        )

    def stop(self):
        self._response.cancel()

    def _send(self, kind, name, uuids):
        content = Record(
            local_name=name, service_uuids=uuids, manufacturer_data=[], get_sections_by_type=lambda _: []
        )
        packet = Record(
            bluetooth_address=int(ADDRESS.replace(":", ""), 16),
            advertisement_type=kind,
            advertisement=content,
            raw_signal_strength_in_dbm=-62,
            transmit_power_level_in_dbm=4,
        )
        self._handler(self, packet)


class _Characteristic:
    characteristic_properties = READ_WRITE_NOTIFY

    def __init__(self, sensor, uuid):
        self._sensor, self.uuid, self.attribute_handle = sensor, uuid, HANDLES[uuid]
        self.get_descriptors_async = lambda: _Operation(descriptors=[])
        self.remove_value_changed = lambda _: None

    def add_value_changed(self, handler):
        self._listener = lambda value: handler(self, Record(characteristic_value=value))

    async def read_value_with_cache_mode_async(self, _):
        return Record(status=enums.SUCCESS, value=VALUES[self.uuid])

    async def write_value_with_result_and_option_async(self, data, _):
        if self._sensor.refuses(self.uuid):
            return Record(status=enums.PROTOCOL_ERROR, protocol_error=INSUFFICIENT_AUTHENTICATION)
        self._sensor.write(bytes(data))
        return Record(status=enums.SUCCESS)

    async def write_client_characteristic_configuration_descriptor_with_result_async(self, _):
        self._sensor.touched.append(self.uuid)
        self._sensor.subscribe(self.uuid, self._listener)
        return Record(status=enums.SUCCESS)


def _device(sensor):
    def service(uuid):
        listing = _Operation(characteristics=[_Characteristic(sensor, each) for each in SERVICES[uuid]])
        return module(uuid=uuid, attribute_handle=HANDLES[uuid], get_characteristics_async=lambda: listing)

    def services(uuid=None):
        if sensor.cancelled_listings:
            sensor.cancelled_listings -= 1
            return _Operation(enums.CANCELED)
        return _Operation(services=[*map(service, sensor.discover(uuid and [str(uuid)]))])

    return module(get_gatt_services_async=services, get_gatt_services_for_uuid_async=services)


def _device_information(sensor):
    async def connected(*_):
        if sensor.listing_fails:
            raise OSError("Element not found")
        return []

    async def pair(*_):
        sensor.paired = True
        return module(status=enums.PAIRED)

    pairing = module(is_paired=False, custom=module(pair_with_protection_level_async=pair))
    return module(
        find_all_async_aqs_filter_and_additional_properties=connected,
        create_from_id_async=AsyncMock(return_value=module(pairing=pairing)),
    )


@contextmanager
def on_windows(**traits) -> Iterator[WindowsSensor]:
    sensor = WindowsSensor(**traits)
    adapter = module(get_radio_async=AsyncMock(return_value=Record(state=enums.ON)))
    session = module(session_status=enums.ACTIVE, max_pdu_size=232, close=sensor.disconnect)
    devices = "winrt.windows.devices"
    modules = {
        "bleak.backends.winrt.util": module(assert_mta=AsyncMock()),
        "winrt.system": module(),
        f"{devices}.bluetooth": module(
            BluetoothAdapter=module(get_default_async=AsyncMock(return_value=adapter)),
            BluetoothLEDevice=module(from_bluetooth_address_async=AsyncMock(return_value=_device(sensor))),
        ),
        f"{devices}.bluetooth.advertisement": module(
            BluetoothLEAdvertisementWatcher=lambda: _Watcher(sensor),
            BluetoothLEAdvertisementType=enums,
            BluetoothLEAdvertisementWatcherStatus=enums,
        ),
        f"{devices}.bluetooth.genericattributeprofile": module(
            GattSession=module(from_device_id_async=AsyncMock(return_value=session)),
            GattCharacteristicProperties=Record(NOTIFY=0x10),
            GattCommunicationStatus=enums,
            GattSessionStatus=enums,
        ),
        f"{devices}.enumeration": module(
            DeviceInformation=_device_information(sensor), DevicePairingResultStatus=enums
        ),
        f"{devices}.radios": module(RadioState=enums),
        "winrt.windows.foundation": module(AsyncStatus=enums),
        "winrt.windows.storage.streams": module(Buffer=_Buffer),
    }
    with as_system("Windows", "winrt", modules) as patch:
        patch.setattr(platform, "version", lambda: sensor.version)
        patch.setattr(ctypes, "WinError", getattr(ctypes, "WinError", OSError), raising=False)
        yield sensor
