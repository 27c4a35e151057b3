// RFC 9110 section 15, with the later statuses of the IANA registry. Each list is indexed by status modulo 100.
const CLIENT_ERRORS =
  'Bad Request,Unauthorized,Payment Required,Forbidden,Not Found,Method Not Allowed,Not Acceptable,Proxy Authentication Required,Request Timeout,Conflict,Gone,Length Required,Precondition Failed,Content Too Large,URI Too Long,Unsupported Media Type,Range Not Satisfiable,Expectation Failed,,,,Misdirected Request,Unprocessable Content,Locked,Failed Dependency,Too Early,Upgrade Required,,Precondition Required,Too Many Requests,,Request Header Fields Too Large,,,,,,,,,,,,,,,,,,,,Unavailable For Legal Reasons'
const SERVER_ERRORS =
  'Internal Server Error,Not Implemented,Bad Gateway,Service Unavailable,Gateway Timeout,HTTP Version Not Supported,Variant Also Negotiates,Insufficient Storage,Loop Detected,,Not Extended,Network Authentication Required'

/** The phrase of a 4xx or 5xx status. An unknown one is read as the first of its class, as RFC 9110 asks. */
export function statusPhrase(status: number): string {
  const phrases = (status < 500 ? CLIENT_ERRORS : SERVER_ERRORS).split(',')
  return phrases[status % 100] || (phrases[0] as string)
}
