/** @noSelfInFile */

interface ModChannel {
  leave(): void;
  is_writeable(): boolean;
  send_all(message: string): void;
}
/** The sender is "" for a message from the server. */
type ModChannelCallback = (channel: string, sender: string, message: string) => void;

/** @noSelf */
interface Core {
  mod_channel_join(channel: string): ModChannel;
  register_on_modchannel_message(callback: ModChannelCallback): void;
  registered_on_modchannel_message: ModChannelCallback[];
}
