"""The exhibit file that an operator starts from."""

EXAMPLE = """\
# A Heartide exhibit. It runs as it stands, on a simulated heart.
#
#   heartide exhibit check FILE     names every mistake, and needs no screen
#   heartide --exhibit FILE         starts the kiosk
#
# Every key is optional. Remove the # before one to use it. Paths start from this file's folder.
# The staff's PIN is not kept here: set it with `heartide --kiosk-set-pin`.

[sensor]
# `heartide devices` lists yours: "ble:ADDRESS", "serial:/dev/ttyACM0" or "serial:COM3".
source = "sim"
# A photograph or drawing that shows visitors what to touch: PNG, JPEG or SVG.
# picture = "sensor.jpg"
# A second sensor, for the breath: "belt", "belt:NAME" or "serial:PORT".
# breath = "belt"

[languages]
# The first is the default. Heartide brings "en", "de", "es" and "fr".
offer = ["en", "de"]
# "side-by-side" shows two at once. "choice" gives a button for each, and needs a touch screen.
# show = "choice"
# For any other language, `heartide exhibit texts it it.toml` writes a file to translate.
# files = ["it.toml"]

[look]
# One title for all languages. For one in each, see [texts.en] below.
# title = "The sea inside you"
# logo = "logo.png"
# "dark" or "light"
theme = "dark"
# "tide" or "orb"
scene = "tide"
# reduced_motion = true

[colours]
# Colours that cannot be read on the background are refused.
# background = "#10243e"
# text = "#ffffff"
# accent = "#ffc857"

[visits]
# Two minutes, one minute, and a quicker pace. Without a touch screen everyone gets the first.
offer = ["full", "short", "children"]
# Your own stages, as the "full" visit. `heartide programmes box-breathing` prints one to start from.
# programme = "our-visit.toml"
# Shown as a QR code on the result card. Nothing about the visitor is added to it.
# qr_address = "https://museum.example/heart"
# true saves each visit's heartbeats, without a name, and tells visitors so.
keep = false

[sound]
on = false
volume_pct = 50

[hours]
# Without any, it is always open. A weekday wins over `daily`, and hours may run past midnight.
# daily = "10:00-18:00"
# monday = "closed"
# friday = "10:00-13:00, 19:00-01:00"
# Month-day for every year, or year-month-day for one.
# closed_on = ["12-25", "2027-03-26"]

[staff]
key = "Ctrl+Shift+Q"
# Unless named here, both files are in Heartide's own folder.
# counts_file = "counts.csv"
# status_file = "status.json"

# Any text can be reworded, in any language. `heartide exhibit texts en en.toml` lists them all.
[texts.en]
# title = "The sea inside you"
# What a visitor is to do with your sensor.
# invitation = "Rest a fingertip on the green light."

[texts.de]
# title = "Das Meer in dir"
# invitation = "Legen Sie eine Fingerkuppe auf das grüne Licht."
"""
