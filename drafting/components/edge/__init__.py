"""Curbs and rails. `build.build_edges` places them in either of two styles, which hold their own sections and hardware.

deck_mounted: a half-lapped curb bolted through a thick deck, and a glulam rail on posts that bear on the deck edge.
beam_braced: a butted curb and a sawn rail, on posts that run below a thin deck and are braced against its beams.
"""
