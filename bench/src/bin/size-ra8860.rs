//! The `firmware` workload on the RA8860.
#![no_std]
#![no_main]

use lcd_bench::segment::{draw_dot, firmware, ra8860::Ours};

lcd_bench::weighed_main!(firmware::<Ours<1>>(draw_dot));
