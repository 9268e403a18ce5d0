"""Limits on input, set well above real use. docs/limits.md explains them."""

# libxml2 reads no longer attribute value, so a longer one could be written but never validated.
XML_VALUE_BYTES = 10_000_000
# libxml2's own limit on nested elements.
XML_DEPTH = 256
# One value or row of a source. CoBaLT keeps whole documents of up to 16 MB in one value.
SOURCE_VALUE_BYTES = 64 * 2**20
# Brackets inside brackets, in any language that we parse.
NESTING_DEPTH = 64
# LMF packs about 10 to 100 times. Files that unpack to less than the allowance are never refused.
DECOMPRESSION_RATIO = 1000
DECOMPRESSION_ALLOWANCE_BYTES = 256 * 2**20
