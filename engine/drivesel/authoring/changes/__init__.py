"""`drivesel diff`: what differs in meaning between two libraries, and which decisions it moves."""
