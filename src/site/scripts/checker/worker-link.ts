// The page's end of the worker, which does one thing at a time.
import type { CheckRequest, News, Reply } from './exchange.ts';
import { startWorker } from './start-worker.ts';

interface Listeners {
  onNews: (news: News) => void;
  onReply: (reply: Reply) => void;
  /** What to say if the worker does not start. */
  failure: string;
}

export class WorkerLink {
  readonly #listeners: Listeners;
  #worker: Worker | undefined;
  #isBusy = false;

  constructor(listeners: Listeners) {
    this.#listeners = listeners;
  }

  #start(): Worker {
    const { onNews, onReply, failure } = this.#listeners;
    const worker = startWorker();
    worker.onerror = ({ message }) => {
      this.cancel();
      onReply({ fault: message || failure });
    };

    worker.onmessage = ({ data }: MessageEvent<{ news: News } | Reply>) => {
      if ('news' in data) {
        onNews(data.news);
      } else {
        this.#isBusy = false;
        onReply(data);
      }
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
