//! The calls to disturb, each with what leads up to it and what must repair it.

use std::fs;
use std::path::Path;

use crate::call::{Call, Role};
use crate::chip::Chip;
use crate::reference::Stroke;

/// What the firmware does after a call has failed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cure {
    Again,
    Flush,
    Refresh,
    /// Draws the old picture again, and flushes.
    OldPicture,
    SleepAndWake,
    Wake,
    Init,
}

#[derive(Clone, Debug)]
pub struct Case<Own> {
    /// Undoes `call` and each cure, so that one driver can go through all failure points in turn.
    pub before: Vec<Call<Own>>,
    pub call: Call<Own>,
    /// `None` leaves them to the call's [`Role`].
    cures: Option<&'static [Cure]>,
    may_change_nothing: bool,
}

impl<Own> Case<Own> {
    pub fn new(before: impl IntoIterator<Item = Call<Own>>, call: Call<Own>) -> Self {
        Self { before: before.into_iter().collect(), call, cures: None, may_change_nothing: false }
    }

    /// A case of the chip's own calls alone.
    pub fn own(before: impl IntoIterator<Item = Own>, call: Own) -> Self {
        Self::new(before.into_iter().map(Call::Own), Call::Own(call))
    }

    pub fn cured_by(self, cures: &'static [Cure]) -> Self {
        Self { cures: Some(cures), ..self }
    }

    /// Excuses a call whose effect the models' state does not always show.
    pub fn unseen(self) -> Self {
        Self { may_change_nothing: true, ..self }
    }

    pub fn must_change_state<C: Chip<Own = Own>>(&self) -> bool {
        !self.may_change_nothing && !matches!(self.role::<C>(), Some(Role::Query | Role::Probe))
    }

    pub fn cures<C: Chip<Own = Own>>(&self) -> &'static [Cure] {
        use Cure::{Again, Flush, Refresh};
        self.cures.unwrap_or_else(|| match self.role::<C>() {
            Some(Role::Unrecorded) => &[Again],
            Some(Role::RawData) => &[Flush, Refresh],
            Some(Role::RawCommand) => &[Refresh],
            _ => &[Again, Flush, Refresh],
        })
    }

    fn role<C: Chip<Own = Own>>(&self) -> Option<Role> {
        if let Call::Own(call) = &self.call { Some(C::role(call)) } else { None }
    }
}

/// The old picture lights the first of the chip's patches, and the new one the second.
fn strokes<C: Chip>(is_new: bool) -> [Stroke; 2] {
    let [first, second] = C::PATCHES;
    [Stroke::Solid(first, !is_new), Stroke::Solid(second, is_new)]
}

pub fn old_picture<C: Chip>() -> Vec<Call<C::Own>> {
    strokes::<C>(false).map(Call::Draw).into_iter().chain([Call::Flush]).collect()
}

pub fn draw_new_picture<C: Chip>() -> Vec<Call<C::Own>> {
    strokes::<C>(true).map(Call::Draw).into()
}

/// The verbs that all chips share, and then the chip's own calls.
pub fn all<C: Chip>() -> Vec<Case<C::Own>> {
    use Call::{
        Flush, Init, PowerDown, Refresh, Render, Resume, Scramble, Sleep, SoftwareReset, Wake,
    };
    let (old, new) = (old_picture::<C>(), draw_new_picture::<C>());
    let changed = [old.clone(), new.clone()].concat();
    let asleep = [vec![Wake], old, vec![Sleep], new].concat();
    let rendered = [Render(strokes::<C>(false).into())];
    let shared = [
        Case::new(C::power_up(), Init).cured_by(&[Cure::Again]),
        Case::new(changed.clone(), Flush).cured_by(&[Cure::Again, Cure::OldPicture, Cure::Refresh]),
        Case::new([changed, vec![Resume]].concat(), Flush).cured_by(&[Cure::Again]),
        Case::new(rendered, Render(strokes::<C>(true).into())).cured_by(&[Cure::Again]),
        Case::new([Scramble(1)], Refresh).cured_by(&[Cure::Again]),
        Case::new([Wake], Sleep).cured_by(&[Cure::Again, Cure::Refresh, Cure::Wake]),
        Case::new(asleep, Wake).cured_by(&[Cure::Again, Cure::Refresh, Cure::SleepAndWake]),
        Case::new([], SoftwareReset).cured_by(&[Cure::Refresh]).unseen(),
        Case::new([Init], PowerDown).cured_by(C::POWER_DOWN_CURES),
    ];
    shared.into_iter().chain(C::cases()).collect()
}

/// Fails if the driver has gained a call that waits, and the suite no case for it. A case names
/// its call as `SetContrast` does `set_contrast`, unless it is among the `aliases`.
pub fn assert_every_call_has_a_case<C: Chip>(aliases: &[&str]) {
    let cases: String = all::<C>().iter().map(|case| format!(" {:?} ", case.call)).collect();
    let names: Vec<_> =
        cases.split(|c: char| !c.is_alphanumeric()).map(str::to_lowercase).collect();
    let directory = Path::new(env!("CARGO_MANIFEST_DIR")).join(C::NAME).join("src/io");
    let mut calls = 0;
    for file in fs::read_dir(directory).unwrap().map(|entry| entry.unwrap().path()) {
        let source = fs::read_to_string(&file).unwrap();
        for rest in source.split("pub async fn ").skip(1).filter(|_| !file.ends_with("link.rs")) {
            let name = rest.split(['(', '<']).next().unwrap();
            let is_known = names.contains(&name.replace('_', "")) || aliases.contains(&name);
            assert!(is_known, "{}'s `{name}` has no case", C::NAME);
            calls += 1;
        }
    }
    assert!(calls > 10, "the driver's calls have moved");
}
