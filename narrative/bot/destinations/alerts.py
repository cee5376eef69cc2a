"""The webhook through which a bot tells its owner of trouble."""

from pathlib import Path

from narrative.bot import web
from narrative.bot.destinations.base import Destination, Home
from narrative.bot.destinations.discord import USER_AGENT
from narrative.source.nodes import Node


class AlertWebhook(Destination):
    """An address that takes a message as Discord's or Slack's webhooks do."""

    secret_names = "webhook", "ALERT_WEBHOOK"

    def tell(self, text: str) -> None:
        text = text[:1_900]
        escaped = text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
        message = {"content": text, "text": escaped, "allowed_mentions": {"parse": []}}
        web.request(
            "POST",
            self.secret(),
            self.home.timeout,
            json=message,
            headers={"User-Agent": USER_AGENT},
        )


def read_alerts(root: Node, folder: Path) -> AlertWebhook | None:
    if not (node := root.get("alerts")):
        return None
    if node.value is not None and not node.is_mapping:
        raise node.error("'alerts' needs settings", "Write alerts: {webhook_env: ALERT_WEBHOOK}")
    return AlertWebhook(
        "alerts", node._replace(value=node.value or {}), Home("", folder, folder, 20)
    )
