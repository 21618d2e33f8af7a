/** @noSelfInFile */

interface HttpRequest {
  url: string;
  /** Seconds. */
  timeout?: number;
  method?: "GET" | "POST" | "PUT" | "DELETE";
  data?: string | Record<string, string>;
  user_agent?: string;
  /** Whole lines, such as "Accept: text/plain". */
  extra_headers?: readonly string[];
  multipart?: boolean;
  /** @deprecated Use `data`. */
  post_data?: string | Record<string, string>;
}
interface HttpResult {
  completed: boolean;
  succeeded: boolean;
  timeout: boolean;
  code: number;
  data: string;
}

/** @noSelf */
interface HttpApi {
  fetch(request: HttpRequest, callback: (result: HttpResult) => void): void;
  /** Returns a handle to poll with `fetch_async_get`. */
  fetch_async(request: HttpRequest): string;
  fetch_async_get(handle: string): HttpResult;
}

/** @noSelf */
interface Core {
  /** Needs an engine built with cURL, the mod in `secure.http_mods`, and a call straight from its init.lua. */
  request_http_api?(): HttpApi | undefined;
}
