"""The parts of virtual_strap.py."""
