//! Driver for the ST7565R graphic LCD controller.
#![no_std]
