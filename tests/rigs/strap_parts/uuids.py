"""The services and characteristics that several parts name."""

sig_uuid = "0000{:04x}-0000-1000-8000-00805f9b34fb".format
HEART_RATE, MEASUREMENT, BATTERY = sig_uuid(0x180D), sig_uuid(0x2A37), sig_uuid(0x2A19)
PMD, PMD_CONTROL, PMD_DATA = (f"fb005c8{n}-02e7-f387-1cad-8acd2d8df0c8" for n in range(3))
