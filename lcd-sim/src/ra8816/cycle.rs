//! The four kinds of access, whichever bus they come by: a write or read of a register or of memory.

use super::readiness::Request;
use super::registers::COUNT;
use super::rules;
use super::state::State;
use crate::board::{Answer, Context};
use crate::raio::NO_ANSWER;

impl State {
    /// A write to a register, or with `None` to memory.
    pub fn write(&mut self, cx: &mut Context<'_>, register: Option<u8>, byte: u8) {
        if !self.serves(cx, register.map_or(Request::Memory, Request::WriteRegister)) {
            return;
        }
        match (register, self.registers.font()) {
            (Some(index), _) => self.write_register(cx, index, byte),
            (None, None) => self.write_graphics(cx, byte),
            (None, Some(font)) => self.write_text(cx, font, byte),
        }
    }

    pub fn read(&mut self, cx: &mut Context<'_>, register: Option<u8>) -> Answer {
        if !self.serves(cx, register.map_or(Request::Memory, Request::ReadRegister)) {
            return NO_ANSWER;
        }
        match register {
            Some(index) => self.read_register(cx, index),
            None => self.read_memory(cx),
        }
    }

    /// Whether an access takes effect. If not, a report says why.
    fn serves(&mut self, cx: &mut Context<'_>, request: Request) -> bool {
        self.advance(cx.now());
        if !self.readiness.admits(cx, request, self.registers.asleep()) {
            self.note_loss(request);
            return false;
        }
        match request {
            Request::WriteRegister(index) | Request::ReadRegister(index)
                if usize::from(index) >= COUNT =>
            {
                let message = format!("there is no register {index:02X}h; the last is 18h");
                self.report(cx, &rules::NO_SUCH_REGISTER, &[], message);
                false
            }
            _ => true,
        }
    }

    /// Keeps the rules quiet that a lost access would go on to break.
    pub fn note_loss(&mut self, request: Request) {
        match request {
            Request::WriteRegister(index) if usize::from(index) < COUNT => {
                self.doubts.missed(&[index]);
            }
            Request::WriteRegister(_) | Request::ReadRegister(_) => {}
            Request::Memory => {
                self.doubts.missed(&[0x05, 0x06]);
                self.pointer.are_codes_shifted = true;
            }
        }
    }
}
