"""Cuts the text fonts of the PDF from Computer Modern Unicode 0.7.0 (Debian: fonts-cmu). Needs fontTools.

Usage: subset.py FOLDER_OF_CMU_FONTS OUTPUT_FOLDER
They hold Latin and Cyrillic only, which keeps the jar small. The licence reserves the original's name.
"""
import sys

from fontTools import subset
from fontTools.ttLib import TTFont

LETTERS = "20-7E,A0-AC,AE-17F,218-21B,400-45F,490-491,2010-2011,2013-2014,2018-201E,2022,2026,20AC,2212"

for source, style in (("cmunrm", "Regular"), ("cmunbx", "Bold"), ("cmunti", "Italic")):
    font = TTFont(f"{sys.argv[1]}/{source}.ttf", recalcTimestamp=False)
    cutter = subset.Subsetter(subset.Options(hinting=False, layout_features=[], name_IDs=[0, 1, 2, 4, 6]))
    cutter.populate(unicodes=subset.parse_unicodes(LETTERS))
    cutter.subset(font)
    for name in font["name"].names:
        if name.nameID in (1, 4, 6):
            name.string = f"ZtutorText-{style}"
    font.save(f"{sys.argv[2]}/ZtutorText-{style}.ttf")
