"""bleak's real WinRT and CoreBluetooth backends, on any system, with only the system's radio faked."""
