//! GPIO buses under a delay that counts ticks.

use embedded_hal::delay::DelayNs;
use lcd_common::gpio::{NoWait, TickDelay};
use lcd_sim::ra8860::{Module, Ra8860Model};
use lcd_sim::st7565r::St7565rModel;
use lcd_sim::{Delay, Model};
use ra8860::bus::{Serial, SerialPins};
use ra8860::{Config, Ra8860, checked};
use st7565r::bus::{Parallel, ParallelPins};
use st7565r::{Exact, St7565r, modules};

const TICK_HZ: u32 = 32_768;

/// The rules that `init` breaks on 3-wire and on 8080, if the bus gets `bus_delay` of a delay that
/// ends a tick early.
fn broken_rules<D: DelayNs>(bus_delay: fn(Delay) -> D) -> [Vec<&'static str>; 2] {
    const PANEL: Config = checked!(Config::builder().build());
    let (segments, mut pins) = Ra8860Model::three_wire(Module::new(80));
    let mut delay = pins.delay.one_tick_early(TICK_HZ);
    let lines = SerialPins { cs: [pins.cs], sck: pins.sck, sda: pins.sda };
    let bus = Serial::three_wire(lines, bus_delay(delay.clone()), ra8860::timing::SERIAL);
    Ra8860::new(bus, PANEL).init(&mut pins.rst, &mut delay).unwrap();

    let (matrix, mut pins) = St7565rModel::i8080(lcd_sim::st7565r::Module::LCM12864_14);
    let mut delay = pins.delay.one_tick_early(TICK_HZ);
    let lines = ParallelPins { cs: Some(pins.cs), a0: pins.a0, strobe: pins.wr };
    let timing = st7565r::timing::PARALLEL_3V3;
    let bus = Parallel::i8080(pins.data, lines, bus_delay(delay.clone()), timing);
    let mut memory: Exact = Exact::new();
    St7565r::new(bus, modules::LCM12864_14, &mut memory).init(&mut pins.rst, &mut delay).unwrap();

    [segments.board().broken_rules(), matrix.board().broken_rules()]
}

#[test]
fn a_tick_delay_keeps_the_bus_timing_that_a_bare_one_breaks() {
    assert_eq!(broken_rules(|delay| TickDelay::new(delay, TICK_HZ)), [[""; 0]; 2]);
    for rules in [broken_rules(|delay| delay), broken_rules(|_| NoWait)].concat() {
        assert!(rules.iter().any(|rule| rule.ends_with("timing")), "{rules:?}");
    }
}
