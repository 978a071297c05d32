"""One module for each format that is read. `reader.FORMATS` lists them."""
