//! The `firmware` workload on the AiP16C23.
#![no_std]
#![no_main]

use lcd_bench::segment::{aip16c23::Ours, draw_dot, firmware};

lcd_bench::weighed_main!(firmware::<Ours>(draw_dot));
