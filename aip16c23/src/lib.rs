//! Driver for the AiP16C23 and HT16C23 segment LCD controllers.
#![no_std]
