//! The `firmware` workload on the RA8860. Variants: `glass`, `x8` and `peer`.
#![no_std]
#![no_main]

use lcd_bench::segment::ra8860::{Ours, Ram};
use lcd_bench::segment::{Baseline, draw_dot, draw_number, firmware};

lcd_bench::weighed_main!(if cfg!(feature = "peer") {
    firmware::<Baseline<Ram<1>>>(draw_dot)
} else if cfg!(feature = "glass") {
    firmware::<Ours<1>>(draw_number::<Ram<1>>)
} else if cfg!(feature = "x8") {
    firmware::<Ours<8>>(draw_dot)
} else {
    firmware::<Ours<1>>(draw_dot)
});
