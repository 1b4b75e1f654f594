// The page's end of the worker, which does one thing at a time.
import type { CheckRequest, Reply } from './exchange.ts';

export class WorkerLink {
  readonly #onReply: (reply: Reply) => void;
  readonly #failure: string;
  #worker: Worker | undefined;
  #isBusy = false;

  /** `failure` is what to say if the worker does not start. */
  constructor(onReply: (reply: Reply) => void, failure: string) {
    this.#onReply = onReply;
    this.#failure = failure;
  }

  #start(): Worker {
    const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
    worker.onerror = ({ message }) => {
      this.cancel();
      this.#onReply({ refusal: message || this.#failure });
    };

    worker.onmessage = ({ data: reply }: MessageEvent<Reply>) => {
      this.#isBusy = 'progress' in reply || 'templateVersion' in reply;
      this.#onReply(reply);
    };

    return worker;
  }

  /** A busy worker hears no message, so it can only be stopped. */
  cancel(): void {
    if (this.#isBusy && this.#worker) {
      this.#worker.onmessage = null;
      this.#worker.terminate();
      this.#worker = undefined;
    }

    this.#isBusy = false;
  }

  ask(request: CheckRequest): void {
    this.cancel();
    this.#isBusy = true;
    this.#worker ??= this.#start();
    this.#worker.postMessage(request);
  }
}
