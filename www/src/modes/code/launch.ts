/** Runs the gauntlet in a worker or, where a content security policy forbids one, in slices on the page's thread. */
import { wasmBytes } from "../../bundle";
import { loadedScript } from "../../code-script";
import { loadCore } from "../../core";
import { challenge } from "../../gauntlet/challenge";
import type { Challenge, Listeners, Message, Report } from "../../gauntlet/types";
import { giveTurn } from "../../parts/turn";
import { work } from "../../sandbox/work";
import type { Reply, Request } from "./worker";

type Listen = (message: Message) => void;
type End = () => void;

let workerAddress: string | undefined;
let workersFail = false;
let unpacking: Promise<Uint8Array> | undefined;

/** The engine counts the code's work and stops it, so even an endless loop holds the page up only for a moment. */
function onThePage({ engine, challenge: request }: Request, listen: Listen): End {
  let wanted = true;
  const pause = () => giveTurn().then(() => wanted);
  void work(engine, request, listen, pause);
  return () => (wanted = false);
}

/** Milliseconds for which a worker waits for more code. Its engine is compiled and warm, which is most of a run's cost. */
const PATIENCE = 5000;
let idle: { worker: Worker; timer: number } | undefined;

function rest(worker: Worker): void {
  takeIdle()?.terminate();
  idle = { worker, timer: window.setTimeout(() => takeIdle()?.terminate(), PATIENCE) };
}

function takeIdle(): Worker | undefined {
  const { worker, timer } = idle ?? {};
  clearTimeout(timer);
  idle = undefined;
  return worker;
}

function inAWorker(request: Request, listen: Listen): End {
  const listening = new AbortController();
  let worker: Worker | undefined;
  let hasAnswered = false;
  let isDone = false;
  let end = () => {
    listening.abort();
    if (isDone) rest(worker!);
    else worker?.terminate();
  };
  const doWithout = () => {
    end();
    workersFail = true;
    end = onThePage(request, listen);
  };
  const hear = ({ data }: MessageEvent<Reply>) => {
    hasAnswered = true;
    isDone = data.type === "report";
    if (data.type === "unable") doWithout();
    else listen(data);
  };
  const hearError = (event: ErrorEvent) => {
    event.preventDefault();
    if (hasAnswered) listen({ type: "failed", cause: event.message });
    else doWithout();
  };
  // Browsers differ in how they refuse a worker: some throw, and others send an error.
  try {
    const script = loadedScript()!.contents.worker;
    worker =
      takeIdle() ??
      new Worker((workerAddress ??= URL.createObjectURL(new Blob([script], { type: "text/javascript" }))));
    worker.addEventListener("message", hear, { signal: listening.signal });
    worker.addEventListener("error", hearError, { signal: listening.signal });
    worker.postMessage(request, []);
  } catch {
    doWithout();
  }
  return () => end();
}

/** Unpacks the engine, once. Calling it early spares the first run that wait. */
export function loadEngine(): Promise<Uint8Array> {
  return (unpacking ??= wasmBytes(loadedScript()!.contents).then((bytes) => new Uint8Array(bytes)));
}

export async function runGauntlet(request: Challenge, listeners?: Listeners): Promise<Report> {
  const [core, engine] = await Promise.all([loadCore(), loadEngine()]);
  const launch = workersFail ? onThePage : inAWorker;
  return challenge((given, listen) => launch({ core, engine, challenge: given }, listen), request, listeners);
}
