//! Driver for the RA8860 colour segment LCD controller.
#![no_std]
