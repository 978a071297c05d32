"""The parts of CoreBluetooth and PyObjC that bleak calls."""

import asyncio
import builtins
import sys
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from dataclasses import dataclass
from functools import partial
from importlib import import_module
from unittest.mock import MagicMock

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

IDENTIFIER = "6F1B5C0E-7A44-4D0B-9C3E-2B8E51A7D9F0"
POWERED_ON, DISCONNECTED, CONNECTING, CONNECTED = 5, 0, 1, 2
RESPONSE_S = 0.01  # from an advertisement to its scan response
ATT = "CBATTErrorDomain"


@dataclass
class MacSensor(Sensor):
    prompt_s: float | None = 0.0
    """How long the pairing prompt stays open before it is accepted; None if it is declined."""
    read_limit_s: float = 20.0
    """In place of bleak's own limit on a read."""
    state: int = DISCONNECTED
    managers: int = 0
    """Making one is what aborts a process that may not ask for Bluetooth."""


def _object(**getters):
    """An Objective-C object, whose properties are methods."""
    return module(**{name: (lambda value=value: value) for name, value in getters.items()})


def _uuid(text):
    return _object(UUIDString=text)


class _NSObject:
    def __init_subclass__(cls, protocols):
        pass

    alloc = classmethod(lambda cls: cls())

    def init(self):
        return self


class _Declined:
    def domain(self):
        return ATT

    def code(self):
        return INSUFFICIENT_AUTHENTICATION

    def __str__(self):
        return f'Error Domain={ATT} Code={self.code()} "Authentication is insufficient."'


class _Peripheral:
    def __init__(self, sensor):
        self._sensor, self._prompt = sensor, None
        identifier = _uuid(IDENTIFIER)
        self.identifier, self.name, self.state = lambda: identifier, lambda: None, lambda: sensor.state
        self.maximumWriteValueLengthForType_ = lambda _: 229

    def setDelegate_(self, delegate):
        self._delegate = delegate

    def discoverServices_(self, wanted):
        def characteristic(uuid):
            return _object(
                UUID=_uuid(uuid), handle=HANDLES[uuid], properties=READ_WRITE_NOTIFY, descriptors=[]
            )

        def service(uuid):
            parts = [*map(characteristic, SERVICES[uuid])]
            return _object(UUID=_uuid(uuid), startHandle=HANDLES[uuid], characteristics=parts)

        found = self._sensor.discover(wanted and [uuid.UUIDString() for uuid in wanted])
        self.services = lambda: [*map(service, found)]
        self._delegate.peripheral_didDiscoverServices_(self, None)

    def discoverCharacteristics_forService_(self, _, service):
        self._delegate.peripheral_didDiscoverCharacteristicsForService_error_(self, service, None)

    def discoverDescriptorsForCharacteristic_(self, characteristic):
        self._delegate.peripheral_didDiscoverDescriptorsForCharacteristic_error_(self, characteristic, None)

    def readValueForCharacteristic_(self, characteristic):
        value = VALUES[characteristic.UUID().UUIDString()]
        self._request(characteristic, partial(self._update, characteristic, value))

    def writeValue_forCharacteristic_type_(self, value, characteristic, _):
        def answer(error):
            self._delegate.peripheral_didWriteValueForCharacteristic_error_(self, characteristic, error)
            if not error:
                self._sensor.write(value)

        self._request(characteristic, answer)

    def setNotifyValue_forCharacteristic_(self, _, characteristic):
        def answer(error):
            self._delegate.peripheral_didUpdateNotificationStateForCharacteristic_error_(
                self, characteristic, error
            )
            if not error:
                uuid = characteristic.UUID().UUIDString()
                self._sensor.subscribe(uuid, partial(self._update, characteristic))

        self._request(characteristic, answer)

    def _update(self, characteristic, value, error=None):
        characteristic.value = lambda: value
        self._delegate.peripheral_didUpdateValueForCharacteristic_error_(self, characteristic, error)

    def _request(self, characteristic, answer):
        """Answer in turn, and nothing while the pairing prompt is open."""
        sensor = self._sensor
        refused = sensor.refuses(characteristic.UUID().UUIDString())
        if refused and sensor.prompt_s is None:
            answer(_Declined())
            return
        if refused and not self._prompt:
            self._prompt = asyncio.create_task(self._pair())
        if self._prompt:
            self._prompt.add_done_callback(lambda _: answer(None))
        else:
            answer(None)

    async def _pair(self):
        await asyncio.sleep(self._sensor.prompt_s)
        self._sensor.paired = True


class _Central:
    def __init__(self, sensor, delegate, _queue):
        self._sensor, self._delegate = sensor, delegate
        self.state, self.stopScan = lambda: POWERED_ON, lambda: None
        sensor.managers += 1
        delegate.centralManagerDidUpdateState_(self)

    def retrieveConnectedPeripheralsWithServices_(self, _):
        if self._sensor.listing_fails:
            raise ValueError("NSInvalidArgumentException")
        return []

    def scanForPeripheralsWithServices_options_(self, *_):
        tell = self._delegate.centralManager_didDiscoverPeripheral_advertisementData_RSSI_
        peripheral, name = _Peripheral(self._sensor), self._sensor.name or None
        tell(self, peripheral, {"kCBAdvDataServiceUUIDs": [_uuid(HEART_RATE)]}, -62)
        response = {"kCBAdvDataLocalName": name}
        asyncio.get_running_loop().call_later(RESPONSE_S, tell, self, peripheral, response, -62)

    def connectPeripheral_options_(self, peripheral, _):
        self._sensor.state = CONNECTED if self._sensor.answers else CONNECTING
        if self._sensor.answers:
            self._delegate.centralManager_didConnectPeripheral_(self, peripheral)

    def cancelPeripheralConnection_(self, peripheral):
        self._sensor.state = DISCONNECTED
        self._sensor.disconnect()
        self._delegate.centralManager_didDisconnectPeripheral_error_(self, peripheral, None)


@contextmanager
def on_macos(trial: str = "pass", **traits) -> Iterator[MacSensor]:
    """`trial` is the Python code that stands in for the child process that tries Bluetooth first."""
    sensor = MacSensor(**traits)
    arrays, data = MagicMock(), module(initWithBytes_length_=lambda value, _: bytes(value))
    arrays.__getitem__.return_value.arrayWithArray_ = list
    central = module(initWithDelegate_queue_=partial(_Central, sensor))
    descriptors = "CharacteristicExtendedProperties", "CharacteristicUserDescription"
    descriptors += "ClientCharacteristicConfiguration", "ServerCharacteristicConfiguration"
    modules = {
        "objc": module(
            python_method=lambda method: method, super=builtins.super, autorelease_pool=nullcontext
        ),
        "libdispatch": module(),
        "Foundation": module(NSObject=_NSObject, NSArray=arrays, NSData=_object(alloc=data)),
        "CoreBluetooth": module(
            CBCentralManager=_object(alloc=central),
            CBUUID=module(UUIDWithString_=_uuid),
            CBManagerStatePoweredOn=POWERED_ON,
            CBPeripheralStateConnected=CONNECTED,
            CBATTErrorDomain=ATT,
            **{f"CBUUID{name}String": f"290{n}" for n, name in enumerate(descriptors)},
        ),
    }
    with as_system("Darwin", "corebluetooth", modules) as patch:
        delegate = import_module("bleak.backends.corebluetooth.PeripheralDelegate").PeripheralDelegate
        delegate.read_characteristic.__defaults__ = (sensor.read_limit_s,)
        patch.setattr("heartide.devices.straps.system.TRIAL", (sys.executable, "-S", "-c", trial))
        patch.setattr("heartide.devices.straps.system._trial_status", None)
        yield sensor
