//! The `firmware` workload on eight RA8860s.
#![no_std]
#![no_main]

use lcd_bench::segment::{draw_dot, firmware, ra8860::Ours};

lcd_bench::weighed_main!(firmware::<Ours<8>>(draw_dot));
