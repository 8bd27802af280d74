//! Work on all cores whose results are taken in order.
//!
//! These workers wait for files and pipes, so they are threads of their own: blocking those of a
//! shared pool such as rayon's could starve the program around us.

use std::collections::BTreeMap;
use std::num::NonZero;
use std::panic::resume_unwind;
use std::sync::{Condvar, Mutex, MutexGuard, OnceLock, PoisonError};
use std::thread;
use std::time::{Duration, Instant};

/// One thread fetches the jobs at a time, so more workers than this would only wait.
const MAX_WORKERS: usize = 16;

/// How long a worker stays awake while it waits for another. Most waits are far shorter than it takes
/// to wake a thread in a busy virtual machine.
const PATIENCE: Duration = Duration::from_millis(4);

/// How many workers to use. Honours the variable by which the rest of a program's threads are set.
pub(crate) fn workers(plain: bool) -> usize {
    static CORES: OnceLock<usize> = OnceLock::new();
    let cores = || {
        let asked = std::env::var("RAYON_NUM_THREADS").ok().and_then(|count| count.parse().ok());
        asked.or_else(|| thread::available_parallelism().ok()).map_or(1, NonZero::get)
    };
    if plain { 1 } else { MAX_WORKERS.min(*CORES.get_or_init(cores)) }
}

/// Runs `work` on each of `jobs`, and gives the results to `consume` in the order of the jobs.
///
/// Every worker does all three in turn, so a job's data stays in one core's cache. The calling
/// thread is one of them, and the only one if no other can be started. Just a few results are ever
/// waiting, so a slow `consume` holds the workers back.
pub(crate) fn in_order<J, T: Send, E: Send>(
    workers: usize,
    jobs: impl Iterator<Item = J> + Send,
    work: impl Fn(J) -> T + Sync,
    consume: impl FnMut(T) -> Result<(), E> + Send,
) -> Result<(), E> {
    let workers = workers.min(jobs.size_hint().1.unwrap_or(usize::MAX));
    let jobs = Mutex::new(jobs.fuse().enumerate());
    let consume = Mutex::new(consume);
    let queue = Queue::new();
    let run = || {
        let _stop_others = StopOnPanic(&queue);
        while queue.wait_for_room(workers) {
            let turn = poll(|| jobs.try_lock().ok()).or_else(|| jobs.lock().ok());
            let Some((place, job)) = turn.and_then(|mut jobs| jobs.next()) else { break };
            queue.deliver(place, work(job), |result| lock(&consume)(result))?;
        }
        Ok(())
    };
    thread::scope(|scope| {
        let start = |_| thread::Builder::new().spawn_scoped(scope, run).ok();
        let helpers: Vec<_> = (1..workers).map_while(start).collect();
        let outcomes = helpers
            .into_iter()
            .map(|helper| helper.join().unwrap_or_else(|panic| resume_unwind(panic)));
        outcomes.fold(run(), Result::and)
    })
}

/// What `attempt` gives, unless that takes longer than [`PATIENCE`].
fn poll<T>(mut attempt: impl FnMut() -> Option<T>) -> Option<T> {
    let start = Instant::now();
    loop {
        match attempt() {
            None if start.elapsed() < PATIENCE => thread::yield_now(),
            outcome => return outcome,
        }
    }
}

/// Results that wait for their turn.
struct Queue<T> {
    state: Mutex<QueueState<T>>,
    changed: Condvar,
}

struct QueueState<T> {
    waiting: BTreeMap<usize, T>,
    /// The place of the result that is being consumed, or is to be next.
    turn: usize,
    stopped: bool,
}

impl<T> Queue<T> {
    fn new() -> Self {
        let state = QueueState { waiting: BTreeMap::new(), turn: 0, stopped: false };
        Self { state: Mutex::new(state), changed: Condvar::new() }
    }

    /// Waits until at most `most` results are waiting. Returns whether to go on.
    fn wait_for_room(&self, most: usize) -> bool {
        let is_full = |state: &mut QueueState<T>| !state.stopped && state.waiting.len() > most;
        poll(|| (!is_full(&mut lock(&self.state))).then_some(()));
        self.changed.wait_while(lock(&self.state), is_full).is_ok_and(|state| !state.stopped)
    }

    /// Adds a result, and consumes all whose turn has come, unless another thread is at that.
    fn deliver<E>(
        &self,
        place: usize,
        result: T,
        consume: impl Fn(T) -> Result<(), E>,
    ) -> Result<(), E> {
        let mut state = lock(&self.state);
        state.waiting.insert(place, result);
        while let turn = state.turn
            && let Some(result) = state.waiting.remove(&turn)
        {
            drop(state);
            self.changed.notify_all();
            consume(result).inspect_err(|_| self.stop())?;
            state = lock(&self.state);
            state.turn += 1;
        }
        Ok(())
    }

    fn stop(&self) {
        lock(&self.state).stopped = true;
        self.changed.notify_all();
    }
}

/// Keeps the other workers from waiting for a result that will never come.
struct StopOnPanic<'a, T>(&'a Queue<T>);

impl<T> Drop for StopOnPanic<'_, T> {
    fn drop(&mut self) {
        if thread::panicking() {
            self.0.stop();
        }
    }
}

pub(crate) fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Buffers that are used again, because fresh memory costs a page fault every few kilobytes.
#[derive(Default)]
pub(crate) struct Pool<T>(Mutex<Vec<T>>);

impl<T: Default> Pool<T> {
    pub(crate) fn take(&self) -> T {
        lock(&self.0).pop().unwrap_or_default()
    }

    pub(crate) fn give_back(&self, buffer: T) {
        lock(&self.0).push(buffer);
    }
}

#[cfg(test)]
mod tests {
    use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

    use super::in_order;

    #[test]
    fn results_come_in_order_and_an_error_stops_endless_jobs() {
        for workers in [1, 2, 7] {
            let (started, mut seen) = (AtomicUsize::new(0), Vec::new());
            let work = |job: usize| {
                started.fetch_add(1, Relaxed);
                (0..job % 3).for_each(|_| std::thread::yield_now());
                job
            };
            let outcome = in_order(workers, 0.., work, |job| {
                seen.push(job);
                if job < 300 { Ok(()) } else { Err(job) }
            });
            assert_eq!((outcome, seen), (Err(300), (0..=300).collect()));
            assert!(started.into_inner() <= 301 + 2 * workers);
        }
    }

    #[test]
    #[should_panic = "job 5"]
    fn a_panic_reaches_the_caller() {
        let _ = in_order(4, 0.., |job| assert!(job != 5, "job {job}"), |()| Ok::<_, ()>(()));
    }
}
