//! Work on all cores whose results are taken in order.

use std::num::NonZero;
use std::sync::{Mutex, OnceLock, PoisonError, mpsc};
use std::thread;

/// One thread fetches the jobs at a time, so more workers than this would only wait.
const MAX_WORKERS: usize = 16;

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
/// Only a few results are ever waiting, so a slow `consume` holds the workers back. It runs on the
/// calling thread, which also does the work if no other thread can be started.
pub(crate) fn in_order<J, T: Send, E>(
    workers: usize,
    jobs: impl Iterator<Item = J> + Send,
    work: impl Fn(J) -> T + Sync,
    mut consume: impl FnMut(T) -> Result<(), E>,
) -> Result<(), E> {
    let workers = workers.min(jobs.size_hint().1.unwrap_or(usize::MAX));
    let jobs = Mutex::new(jobs.fuse());
    thread::scope(|scope| {
        // Each job gets a channel for its result, and those channels queue in the order of the jobs.
        let (queue, results) = mpsc::sync_channel(2 * workers);
        let start_worker = || {
            let (jobs, work, queue) = (&jobs, &work, queue.clone());
            let take_job = move || {
                let mut jobs = jobs.lock().ok()?;
                let (sender, result) = mpsc::sync_channel(1);
                queue.send(result).ok()?;
                Some((jobs.next()?, sender))
            };
            thread::Builder::new().spawn_scoped(scope, move || {
                while let Some((job, sender)) = take_job() {
                    // Nobody is listening once `consume` has failed.
                    let _ = sender.send(work(job));
                }
            })
        };
        let wanted = if workers > 1 { workers } else { 0 };
        if (0..wanted).map_while(|_| start_worker().ok()).count() == 0 {
            let mut jobs = jobs.lock().unwrap_or_else(PoisonError::into_inner);
            return jobs.try_for_each(|job| consume(work(job)));
        }
        drop(queue);
        // A channel without a result is the end of the jobs, or a panic that the scope passes on.
        results.into_iter().map_while(|result| result.recv().ok()).try_for_each(consume)
    })
}

/// Buffers that are used again, because fresh memory costs a page fault every few kilobytes.
#[derive(Default)]
pub(crate) struct Pool<T>(Mutex<Vec<T>>);

impl<T: Default> Pool<T> {
    pub(crate) fn take(&self) -> T {
        self.0.lock().ok().and_then(|mut spare| spare.pop()).unwrap_or_default()
    }

    pub(crate) fn give_back(&self, buffer: T) {
        if let Ok(mut spare) = self.0.lock() {
            spare.push(buffer);
        }
    }
}
