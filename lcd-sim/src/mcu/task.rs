//! Await points. A transfer is written once, as a future; the blocking traits run it without pauses.

use std::cell::Cell;
use std::future::poll_fn;
use std::pin::pin;
use std::task::{Context, Poll, Waker};

/// Polls a future at most `polls` times, then drops it. Returns its output if it finished.
///
/// The board's async buses are pending before, in the middle of and after each transfer, and its delays
/// once. Counting `polls` up from 0 until this returns `Some` cancels a call at each of those points.
pub fn poll_then_drop<F: Future>(future: F, polls: usize) -> Option<F::Output> {
    let mut future = pin!(future);
    let mut context = Context::from_waker(Waker::noop());
    (0..polls).find_map(|_| match future.as_mut().poll(&mut context) {
        Poll::Ready(output) => Some(output),
        Poll::Pending => None,
    })
}

/// Which family of traits a transfer was called through.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Style {
    Blocking,
    Async,
}

impl Style {
    pub async fn pause(self) {
        if self == Self::Async {
            yield_now().await;
        }
    }

    /// Pauses, and runs `on_drop` if the future is dropped there.
    pub async fn pause_or(self, on_drop: impl FnOnce()) {
        let on_drop = Cell::new(Some(on_drop));
        let _guard = OnDrop(|| on_drop.take().into_iter().for_each(|action| action()));
        self.pause().await;
        on_drop.set(None);
    }
}

/// Runs a transfer of [`Style::Blocking`].
pub(super) fn block<T>(transfer: impl Future<Output = T>) -> T {
    poll_then_drop(transfer, 1).expect("a blocking transfer never pauses")
}

/// Is pending once, and asks to be polled again at once.
pub(super) async fn yield_now() {
    let mut yielded = false;
    poll_fn(|context| {
        if std::mem::replace(&mut yielded, true) {
            return Poll::Ready(());
        }
        context.waker().wake_by_ref();
        Poll::Pending
    })
    .await;
}

/// Tidies up at the end of a scope, also when a future is dropped inside it.
pub(super) struct OnDrop<F: FnMut()>(pub F);

impl<F: FnMut()> Drop for OnDrop<F> {
    fn drop(&mut self) {
        (self.0)();
    }
}
