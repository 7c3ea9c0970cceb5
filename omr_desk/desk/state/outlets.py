"""What the journal says about the way out: subscribers, the mail server and the seal."""

from dataclasses import dataclass, field

from omr_desk.market.published.subscribers import Subscriber
from omr_desk.store import events as e

OutletEvent = e.SubscriberSet | e.MailServerSet | e.SealCreated


@dataclass
class Outlets:
    subscribers: dict[str, Subscriber] = field(default_factory=dict)  # by id
    names: dict[str, str] = field(default_factory=dict)  # of removed ones too, for the log
    mail: e.MailServerSet | None = None
    public_keys: list[str] = field(default_factory=list)  # the one in force comes last

    def apply(self, event: OutletEvent) -> None:
        match event:
            case e.SubscriberSet(removed=True):
                del self.subscribers[event.id]
            case e.SubscriberSet():
                self.subscribers[event.id], self.names[event.id] = event.subscriber, event.subscriber.name
            case e.MailServerSet():
                self.mail = event
            case e.SealCreated():
                self.public_keys.append(event.public_key)
