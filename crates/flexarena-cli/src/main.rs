//! The `flexarena` command: lays out, explains and times documents.

#![forbid(unsafe_code)]

mod args;
mod bench;
mod escape;
mod input;
mod layout;
mod output;
mod shown;

use std::io::{self, BufWriter, Write};
use std::process::ExitCode;
use std::sync::Barrier;
use std::thread;

use args::Command;
use flexarena_document::Document;
use input::Input;

/// Layout recurses once a level. This is enough for the classic engine in a debug build.
const STACK_BYTES: usize = Document::MAX_DEPTH * (64 << 10);

fn main() -> ExitCode {
    let command = args::parse();
    // `bench` counts every thread's allocations, so this thread must have finished making them.
    let spawned = Barrier::new(2);
    thread::scope(|scope| {
        let worker = thread::Builder::new().stack_size(STACK_BYTES).spawn_scoped(scope, || {
            spawned.wait();
            run(&command)
        });
        match worker {
            Ok(worker) => {
                spawned.wait();
                worker.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))
            }
            Err(error) => fail(&format!("cannot start a thread: {error}")),
        }
    })
}

fn run(command: &Command) -> ExitCode {
    let input = match Input::load(command.file()) {
        Ok(input) => input,
        Err(message) => return fail(&message),
    };
    let mut out = BufWriter::new(io::stdout().lock());
    let written = match command {
        Command::Layout(args) => output::print_layouts(&input, args, &mut out),
        Command::Bench(args) => bench::print_figures(&input, args, &mut out),
    };
    match written.and_then(|()| out.flush()) {
        // A closed pipe means that the reader has seen enough.
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            fail(&format!("cannot write the output: {error}"))
        }
        _ if input.has_failed() => ExitCode::FAILURE,
        _ => ExitCode::SUCCESS,
    }
}

fn fail(message: &str) -> ExitCode {
    input::tell("error", message);
    ExitCode::FAILURE
}
