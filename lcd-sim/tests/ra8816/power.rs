use lcd_sim::Model;
use lcd_sim::ra8816::Supply;

use crate::rig::{GB_128X64, Rig};
use crate::wires::{Bus, set};

#[test]
fn a_reset_takes_30_ms_and_then_150() {
    let mut rig = Rig::cold(GB_128X64);
    rig.set(&[(0x01, 0x00)]);
    rig.ignored("reset-wait");
    rig.pulse_reset(999);
    rig.broke("reset-pulse");
    rig.pulse_reset(29_999);
    rig.ignored("reset-pulse");
    rig.wait_us(149_999);
    rig.set(&[(0x10, 0x2C)]);
    rig.ignored("reset-wait");
    assert_eq!(rig.chip.register(0x10), 0x2C);
    rig.wait_ms(1);
    set(rig.bus.rst(), false);
    rig.data(&[0x00]);
    assert!(rig.broke("reset-wait").contains("/RST is low"));
}

#[test]
fn resets_zero_the_registers_and_keep_ram() {
    let by_command = |rig: &mut Rig| rig.set(&[(0x01, 0x82)]);
    for reset in [Rig::reset, by_command] {
        let mut rig = Rig::new();
        rig.data(&[0x5A]);
        rig.chip.mark();
        reset(&mut rig);
        assert!((0x00..=0x18).all(|index| rig.chip.register(index) == 0));
        assert_eq!(rig.chip.ram(0, 0), 0x5A);
        assert!(rig.chip.reset_since_mark() && rig.chip.blanked_since_mark());
    }
}

#[test]
fn mclr_clears_all_ram_and_like_srst_takes_50_us() {
    let mut rig = Rig::cold(GB_128X64);
    assert!(rig.column(0x21, 0..0x51).iter().any(|&byte| byte != 0));
    rig = rig.init();
    assert!((0..0x12).chain(0x20..0x22).all(|x| rig.column(x, 0..0x51) == [0; 0x51]));
    assert_eq!(rig.chip.register(0x01), 0x02);
    for command in [0x42, 0x80] {
        rig.set(&[(0x01, command)]);
        rig.wait_us(49);
        rig.data(&[0xFF]);
        rig.broke("command-wait");
        rig.wait_us(1);
    }
}

#[test]
fn sleep_darkens_the_glass_and_waking_takes_250_ms() {
    let mut rig = Rig::new();
    rig.data(&[0x80]);
    rig.set(&[(0x01, 0x03)]);
    assert!(rig.chip.is_asleep() && rig.dots().is_empty());
    rig.data(&[0xFF]);
    rig.broke("asleep");
    rig.set(&[(0x01, 0x02)]);
    rig.wait_ms(249);
    assert_eq!(rig.dots(), []);
    rig.set(&[(0x01, 0x02)]);
    rig.chip.assert_no_reports();
    rig.data(&[0x01]);
    rig.ignored("wake-wait");
    rig.wait_ms(1);
    assert_eq!(rig.dots(), [(0, 0), (15, 0)]);
}

#[test]
fn a_key_wakes_only_with_kwk_and_is_scanned_afterwards() {
    let mut rig = Rig::new();
    rig.set(&[(0x07, 0x8C), (0x01, 0x07)]);
    rig.chip.press_key(3);
    rig.wait_ms(500);
    assert!(rig.chip.is_asleep() && !rig.chip.is_interrupting());
    rig.chip.release_key(3);
    rig.set(&[(0x01, 0x0B)]);
    rig.chip.press_key(3);
    assert_eq!(rig.chip.register(0x01), 0x0A);
    rig.wait_ms(258);
    assert!(!rig.chip.is_interrupting());
    rig.wait_ms(1);
    assert_eq!(rig.get(0x07), 0x83);
}

#[test]
fn an_input_wakes_only_with_iowk() {
    let mut rig = Rig::new();
    rig.set(&[(0x14, 0x01), (0x01, 0x0B)]);
    rig.chip.set_inputs(0x7F);
    rig.set(&[(0x01, 0x07)]);
    rig.chip.set_inputs(0x7E);
    assert!(rig.chip.is_asleep());
    rig.chip.set_inputs(0xFE);
    assert!(!rig.chip.is_asleep());
}

#[test]
fn the_supplies_must_match_the_board() {
    let table_6_2 = [
        (Supply::Internal, 0xF0),
        (Supply::ExternalVlcd, 0x70),
        (Supply::ExternalReference, 0xB0),
        (Supply::ExternalVlcdAndReference, 0x30),
        (Supply::ExternalV0, 0x10),
        (Supply::ExternalLevels, 0x00),
    ];
    for (supply, right) in table_6_2 {
        let mut rig = Rig::cold(GB_128X64.with_supply(supply));
        rig.reset();
        rig.set(&[(0x12, 0x24), (0x01, 0x02)]);
        for (_, value) in table_6_2 {
            rig.set(&[(0x11, value)]);
            assert_eq!(rig.chip.is_showing(), value == right);
            if value != right && value != 0x00 {
                rig.broke("supply");
            }
        }
    }
}

#[test]
fn irs_must_match_the_divider() {
    for (module, irs) in [(GB_128X64, 0x04), (GB_128X64.with_external_divider(), 0x00)] {
        let mut rig = Rig::with(module);
        rig.set(&[(0x12, 0x20 | irs)]);
        assert!(rig.chip.is_showing());
        rig.set(&[(0x12, 0x24 ^ irs)]);
        assert!(!rig.chip.is_showing());
    }
}

#[test]
fn v0_must_stay_below_vlcd() {
    let mut rig = Rig::new();
    rig.set(&[(0x10, 0x1F), (0x12, 0x2C)]);
    assert_eq!(rig.chip.v0_millivolts(), Some(11_550));
    rig.set(&[(0x12, 0x3C)]);
    assert!(rig.broke("v0").contains("13440 mV"));
    Rig::with(GB_128X64.with_vlcd(6600)).broke("v0");
}

#[test]
fn rewriting_everything_undoes_a_scramble_without_blanking() {
    let rewrite = |rig: &mut Rig| {
        rig.set(&[(0x01, 0x02)]);
        rig.wait_ms(250);
        rig.set(&[(0x00, 0x00), (0x02, 0x8B), (0x03, 0x40), (0x04, 0x00)]);
        rig.set(&[(0x12, 0x24), (0x10, 0x2C), (0x11, 0xF8)]);
        (0x07..=0x0F).chain(0x13..=0x16).for_each(|index| rig.set(&[(index, 0x00)]));
        (0..=0x50).for_each(|y| rig.at(0, y).data(&[y; 20]));
        for glyph in 0..8 {
            rig.set(&[(0x17, glyph)]);
            rig.set(&[(0x18, glyph); 32]);
        }
    };
    let mut rig = Rig::new();
    rewrite(&mut rig);
    let before = rig.chip.snapshot();
    for seed in 0..20 {
        rig.chip.scramble_in_step(seed);
        assert_ne!(rig.chip.snapshot(), before);
        // Noise may set anything, so the glass must survive being looked at.
        rig.wait_ms(100);
        rig.chip.screen();
        rig.chip.mark();
        rewrite(&mut rig);
        assert_eq!(rig.at(3, 3).chip.snapshot(), before);
        assert!(!rig.chip.blanked_since_mark() && !rig.chip.reset_since_mark());
    }
}

#[test]
fn even_a_brief_blank_is_remembered() {
    for (blank, restore) in
        [((0x01, 0x00), (0x01, 0x02)), ((0x11, 0x08), (0x11, 0xF8)), ((0x01, 0x42), (0x01, 0x02))]
    {
        let mut rig = Rig::new();
        rig.chip.mark();
        rig.set(&[blank]);
        rig.wait_us(50);
        rig.set(&[restore]);
        assert!(rig.chip.is_showing() && rig.chip.blanked_since_mark());
        assert!(!rig.chip.reset_since_mark());
    }
}

#[test]
fn a_power_cycle_loses_everything() {
    let mut rig = Rig::new();
    rig.chip.mark();
    rig.bus.byte(false, Some(0x10));
    rig.chip.power_cycle();
    assert!(rig.chip.reset_since_mark() && !rig.chip.is_showing() && !rig.chip.is_mid_access());
    assert_ne!(rig.column(0, 0..64), [0; 64]);
    rig.set(&[(0x01, 0x80)]);
    rig.ignored("reset-wait");
    assert!(rig.init().chip.is_showing());
}

#[test]
fn a_board_may_reset_the_chip_by_itself() {
    let registers = |rig: &Rig| (0x00..=0x18).map(|index| rig.chip.register(index)).max();
    assert_ne!(registers(&Rig::cold(GB_128X64)), Some(0));
    let mut rig = Rig::cold(GB_128X64.without_reset_pin());
    assert_eq!(registers(&rig), Some(0));
    rig.wait_ms(150);
    rig.set(&[(0x10, 0x2C)]);
    rig.reset();
    assert_eq!(rig.chip.register(0x10), 0x2C);
}

#[test]
fn noise_is_counted_when_the_display_goes_on() {
    let mut rig = Rig::cold(GB_128X64.with_seed(1));
    assert_ne!(rig.chip.snapshot(), Rig::cold(GB_128X64.with_seed(2)).chip.snapshot());
    rig.reset();
    assert_eq!(rig.chip.noise_at_display_on(), None);
    rig.data(&[0x00, 0x00]);
    rig.set(&[(0x01, 0x02)]);
    assert_eq!(rig.chip.noise_at_display_on(), Some(1170 + 450 - 2));
    rig.set(&[(0x01, 0x40)]);
    rig.wait_us(50);
    rig.set(&[(0x01, 0x02)]);
    assert_eq!(rig.chip.noise_at_display_on(), Some(0));
}
