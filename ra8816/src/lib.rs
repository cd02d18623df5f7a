//! Driver for the RA8816 graphic and Chinese text LCD controller.
#![no_std]
