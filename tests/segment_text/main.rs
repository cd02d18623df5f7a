//! The glasses of real products on both segment chips, read back by the models' own decoder.

mod products;
mod rig;
