//! A chip that a recording finds in mid-run.

use lcd_sim::Model;
use lcd_sim::st7565r::Module;

use crate::{LCM, NONE, Rig, SETTINGS};

fn found_running(module: Module) -> Rig {
    let rig = Rig::powered(module);
    rig.chip.assume_running();
    rig
}

#[test]
fn it_suits_its_module_and_shows_what_has_an_address() {
    for module in [LCM, Module::DOGS102, Module::GFX_HAT, Module::new(128, 32).with_start_line(32)]
    {
        let mut rig = found_running(module);
        assert_eq!(rig.data(&[0xFF; 200]).command(&[0xB1]).data(&[0xFF]).lit(), []);
        assert_eq!(rig.command(&[0x10, 0x05]).data(&[0x04]).lit(), [(5, 10)]);
        let written =
            [(1, 5), (0, 0), (9, 0), (0, 132)].map(|(page, x)| rig.chip.is_written(page, x));
        assert_eq!(written, [true, false, false, false]);
        assert!((rig.chip.screen().drive() - 1.0).abs() < 0.01);
        assert_eq!(rig.broken(), NONE);
    }
}

#[test]
fn nothing_is_blamed_on_what_the_recording_missed() {
    let mut rig = found_running(LCM);
    assert_eq!(rig.wait_ms(50).command(&[0x2F, 0x81, 63, 0xAE, 0xAF]).broken(), NONE);
    assert_eq!(rig.command(&[0x27]).broken(), ["v0-maximum"]);
    // A reset brings the rules of a start-up back, but leaves the RAM as the firmware had it.
    assert_eq!(
        rig.pulse(1000, 0).wait_ms(9).command(&SETTINGS).command(&[0xAF]).broken(),
        ["power-deadline"]
    );
}
