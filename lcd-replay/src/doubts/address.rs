//! I2C traffic that goes past the chip, or that it does not answer.

use super::doubt::{Doubt, Weight};
use crate::playback::Setup;
use crate::signal::Calls;
use crate::units::{Time, counted, listed};

/// Of the addresses on a shared bus, only the busiest are named.
const MOST_NAMED: usize = 4;

fn is_ours(setup: &Setup<'_>, calls: &Calls) -> bool {
    let mounting = &setup.mounting;
    mounting.chip.owner_of(calls.address).is_some_and(|owner| mounting.addresses.contains(&owner))
}

/// Says so if all transfers go to other addresses.
pub fn wrong(setup: &Setup<'_>) -> Option<String> {
    let (chip, all) = (setup.mounting.chip, &setup.survey.tally.calls);
    if all.is_empty()
        || !setup.survey.tally.is_sound(50)
        || all.iter().any(|calls| is_ours(setup, calls))
    {
        return None;
    }
    let mut busiest: Vec<&Calls> = all.iter().collect();
    busiest.sort_by_key(|calls| std::cmp::Reverse((calls.bytes, calls.unanswered.all)));
    let named =
        busiest.iter().take(MOST_NAMED).map(|calls| format!("{0:02X}h ({0:#04X})", calls.address));
    let address = busiest[0].address;
    let own = match chip.owner_of(address) {
        Some(_) => {
            listed(setup.mounting.addresses.iter().map(|own| format!("{own:02X}h")), "and")
                + ", by --address"
        }
        None => chip.addresses().1.into(),
    };
    let is_own = |address| chip.owner_of(address) == Some(address);
    let hint = if chip.owner_of(address).is_some() {
        String::new()
    } else if address % 2 == 0 && is_own(address / 2) {
        format!(" That is {:02X}h shifted left: give your HAL the 7-bit address.", address / 2)
    } else if is_own(address * 2) {
        format!(
            " That is {:02X}h shifted right: your HAL wants the address with its R/W bit.",
            address * 2
        )
    } else {
        String::new()
    };
    Some(format!(
        "The screen is blank, for the I2C address is not the chip's: the traffic goes to {}, and \
         the {chip} answers at {own}.{hint}",
        listed(named, "and")
    ))
}

/// Says so if the real chip did not acknowledge its address.
pub fn unanswered(setup: &Setup<'_>) -> Option<Doubt> {
    let ours: Vec<&Calls> =
        setup.survey.tally.calls.iter().filter(|calls| is_ours(setup, calls)).collect();
    let calls = ours.iter().find(|calls| calls.unanswered.some > 0)?;
    let (address, missed, all) = (calls.address, calls.unanswered.some, calls.unanswered.all);
    if ours.iter().all(|calls| calls.unanswered.is_at_least(100)) {
        return Some(Weight::Error.because(format!(
            "No chip acknowledges the I2C address {address:02X}h, from {} on, so the real screen is \
             blank. Check the chip's supply, its reset line, and the straps for its bus and address.",
            Time(calls.first_at)
        )));
    }
    // In a trace from lcd-sim, the model itself says why it did not answer.
    (!setup.signal.recording.is_exact()).then(|| {
        Weight::Advice.because(format!(
            "The chip did not acknowledge {missed} of {} to {address:02X}h. Firmware must send those again.",
            counted(all, "transfer")
        ))
    })
}
