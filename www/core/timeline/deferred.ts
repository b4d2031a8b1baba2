/** A promise that is settled from outside, and whose rejection need not be handled. */
export class Deferred {
  resolve!: () => void;
  reject!: (error: unknown) => void;
  readonly promise: Promise<void>;

  constructor() {
    this.promise = new Promise((resolve, reject) => Object.assign(this, { resolve, reject }));
    this.promise.catch(() => {});
  }

  static refused(error: unknown): Promise<void> {
    const deferred = new Deferred();
    deferred.reject(error);
    return deferred.promise;
  }
}
