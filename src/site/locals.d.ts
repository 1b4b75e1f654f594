// What a route hands to its components, in `Astro.locals`.
declare namespace App {
  interface Locals {
    view: import('./view.ts').View;
    /** The page's address without its language: what the language switcher keeps. */
    location?: string;
  }
}
