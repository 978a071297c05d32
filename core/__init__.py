"""Mathematics and storage: no Qt, no devices, no threads."""
