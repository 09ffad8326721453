/** Who a piece of work is done for. */
export interface Principal {
  /** A signed-in user (an API key acts as its user), or the server acting on its own. */
  readonly kind: 'user' | 'system';
  /** The user's id, or the name of the part of the server that acts. */
  readonly id: string;
  /** The user's login name, or the name of the part of the server that acts. */
  readonly username: string;
  /** The principal as records name it: `user:admin`, `system:scheduler`. */
  readonly label: string;
  /** The codes of the user's roles. */
  readonly roles: readonly string[];
}

/** Asks what the current principal may do. The system principal may do everything. */
export interface PermissionCheck {
  /** Whether the principal holds the permission. */
  has(permission: string): Promise<boolean>;
  /** @throws ForbiddenError unless the principal holds the permission. */
  require(permission: string): Promise<void>;
}
