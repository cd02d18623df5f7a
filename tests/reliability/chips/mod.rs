//! The four chips. Each has its calls and cases in `mod.rs`, beside `reference.rs` and `rigs.rs`.

mod aip16c23;
mod ra8816;
mod ra8860;
mod st7565r;
