//! The chips lose their state, or the MCU loses its own.

use crate::call::Call::{
    self, Flush, Init, PowerCycle, Refresh, Restart, Resume, Scramble, Sleep, Wake,
};
use crate::cases::{draw_new_picture, old_picture};
use crate::chip::Chip;
use crate::effort::{self, Doing};
use crate::rig::Rig;

pub fn check<C: Chip>(new_rig: fn() -> Rig<C>) {
    let mut count = 0;
    for seed in effort::seeds(2) {
        restores(new_rig, &Scramble(seed), &[Scramble(seed), Refresh]);
        restores(new_rig, &Scramble(seed), &[Scramble(seed), Init]);
        restores(new_rig, &Scramble(seed), &[Sleep, Scramble(seed), Refresh, Wake]);
        count += 3;
    }
    restores(new_rig, &PowerCycle, &[PowerCycle, Init]);
    // Where the board resets the chip, `refresh` will do, if the driver has a frame to send.
    let rig = new_rig();
    if C::REFRESH_STARTS_A_COLD_CHIP && !rig.has_reset_pin && !rig.has_strip() {
        restores(new_rig, &PowerCycle, &[PowerCycle, Refresh]);
        count += 1;
    }
    refresh_does_not_flicker(rig);
    resume_does_not_flicker(new_rig);
    effort::report(C::NAME, "lost-state", count + 3, count + 3);
}

/// The twin has the same `loss` before it starts, so that what no driver writes holds the same noise.
fn restores<C: Chip>(new_rig: fn() -> Rig<C>, loss: &Call<C::Own>, story: &[Call<C::Own>]) {
    let _doing = Doing(|| format!("{story:?}"));
    let mut twin = new_rig();
    twin.run(std::slice::from_ref(loss));
    let (twin, mut rig) = (twin.running(), new_rig().running());
    rig.run(story);
    rig.render_strip();
    rig.assert_state(&twin.state());
    rig.board().assert_no_reports();
}

fn refresh_does_not_flicker<C: Chip>(rig: Rig<C>) {
    let mut rig = rig.running();
    let state = rig.state();
    rig.mark();
    rig.run(&[Refresh]);
    assert!(!rig.has_flickered());
    rig.assert_state(&state);
}

fn resume_does_not_flicker<C: Chip>(new_rig: fn() -> Rig<C>) {
    let show_new_picture = [draw_new_picture::<C>(), vec![Flush]].concat();
    let (mut rig, mut twin) = (new_rig(), new_rig());
    twin.run(&[Init]);
    twin.run(&show_new_picture);

    rig.run(&[Init]);
    rig.run(&old_picture::<C>());
    rig.mark();
    rig.run(&[Restart]);
    let operations = rig.board().operations();
    rig.run(&[Resume]);
    assert_eq!(rig.board().operations(), operations, "`resume` used the bus");
    rig.run(&show_new_picture);
    assert!(!rig.has_flickered());
    rig.assert_state(&twin.state());
    rig.board().assert_no_reports();
}
