/** `user:anna` is "anna". Other actors keep their kind. */
export const loginOf = (actor: string) => actor.replace(/^user:/, '');
